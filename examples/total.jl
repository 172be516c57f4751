function total(xs)
    acc = 0
    for x in xs
        acc += x
    end
    return acc
end

println(total([1.5, 2.5]))
