# The order in which the parts of calls and assignments are evaluated.
say(name, value) = (print(name, " "); value)
mutable struct Cell
    x::Int
end
takes(a, b; k, j) = a + b + k + j

v = [1, 2, 3]
say("array", v)[say("index", 1)] = say("value", 10); println(v)
say("array", v)[say("index", end)] = say("value", 30); println(v)
say("array", v)[say("index", 2)] += say("value", 5); println(v)
cell = Cell(1)
say("object", cell).x = say("value", 2); println(cell.x)
say("object", cell).x *= say("value", 4); println(cell.x)
println(takes(say("a", 1), k=say("k", 2), say("b", 3); j=say("j", 4)))
println(say("a", 1) < say("b", 2) < say("c", 0) < say("d", 9))

function snapshots()
    x = 1
    pair = (x, (x += 1), x)
    i, w = 1, [0, 0]
    w[i], i = (() -> (7, 2))()
    u = [0, 0]
    u[i], i = 8, 1
    (pair, w, u)
end
println(snapshots())

function swap(a, b)
    a, b = b, a + b
    c = d = a
    (a, b, c, d)
end
println(swap(1, 2))
