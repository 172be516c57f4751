abstract type Shape end
struct Circle <: Shape; r::Float64; end
struct Square <: Shape; side::Float64; end
function area(s)
    if s isa Circle
        pi * s.r^2
    elseif s isa Square
        s.side^2
    end
end
shapes = Shape[Circle(1), Square(2)]
println(sum(area(s) * 2 for s in shapes), shapes[1].r)
for c in filter(s -> s isa Circle, shapes)
    println(c.r)
end
