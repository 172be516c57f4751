# The loop of loop.goto, in Julia. `y`, `z` and `r` are constants; `x` is not.
function loop(limit::Int)
    x, y, z = 1, 2, 3
    local r
    while x < limit
        r = y + z
        if x > z
            r = z + y
        end
        x += 1
    end
    println("r = ", r, ", x = ", x, ", y = ", y, ", z = ", z)
end

loop(10)
