rows = [("a", 1, 2.0), ("b", 2, 3.0)]
column(rows, i) = [r[i] for r in rows]
function f(r)
    t = 0.0
    for i in 2:3
        t += r[i]
    end
    t
end
println(sum(column(rows, 2)), join(column(rows, 1)), f(rows[1]), sort(rows; by = r -> r[3]), Dict(r[1] => r[2] for r in rows))
