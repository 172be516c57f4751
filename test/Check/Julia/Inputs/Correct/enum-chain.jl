@enum Light red amber green
function wait_for(l::Light)
    if l == red
        30
    elseif l == amber
        5
    elseif l == green
        0
    end
end
println(wait_for(Light(length(ARGS) % 3)) + 1)
