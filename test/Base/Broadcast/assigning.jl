failure(f) = try f(); println("no error") catch e; println(sprint(showerror, e)) end

v = zeros(4)
println(v .= 1)
println(v .+= 1:4)
println(v[2:3] .= (7, 8), v)
v[v .> 6] .= -1
println(v)
v[[1, 1]] .+= 1
println(v)
println(broadcast!(*, v, v, 2))
m = zeros(Int, 2, 3)
m .= [1, 2]
m .*= [1 10 100]
m[:, end] .-= m[:, begin]
m[m .== 20] .= 0
println(m)
nested = [[1, 2], [3]]
nested[1] .= 0
table = Dict(:a => [1, 2])
table[:a] .*= 3
fields = (x = [1.0, 2.0],)
fields.x .^= 2
println(nested, table, fields)
flags = falses(3)
flags .= [1, 2, 3] .> 1
flags .⊻= true
println(flags)

failure(() -> v .= [1, 2])
failure(() -> v .= [1 2])
failure(() -> m .= 1.5)

# The source is read before it is overwritten.
a = collect(1:5)
a[2:end] .= @view a[1:end-1]
println(a)
a .= view(a, 5:-1:1) .+ a
println(a)
square = [1 2; 3 4]
square .= square' .* 10
println(square)
square .-= view(square, :, 1)
println(square)

x, y = [1.0, 4.0], [0.0, 0.0]
@. y = sqrt(x) + x^2 / $sum(x)
println(y)
@. y += ifelse(1 < x <= 4 && x > 0, -x, 0)
println(y)
println(@. x[1:2] * 2)
println(@. let k = x + 1; k * k end)
@. double(z) = 2z
println(double(x), @.([Int, String] <: Real), @.(Base.abs(-x) .+ 1))
@. for i in 1:2
    y[i:i] = i
end
println(y)
@views @. y[1:2] = x[end:-1:1] * 2
println(y)
