# Hot loops whose types, methods and arrays change under them. The output is that of Julia.
# RUN: jabs run %s | diff %S/changing-loops.out -
struct V; x::Float32; y::Int8; end
mutable struct N; v::Union{Nothing,Int,Float64}; next::Union{Nothing,N}; end
function a(n)
    s = 0
    for i in 1:n
        s = i % 50000 == 0 ? s / 2 : s + (i % 3 == 0 ? i : 1)
        s = s > 1e9 ? Int32(3) : s
    end
    s
end
println(a(400000))
function b(n)
    v = V[]; h = nothing; c = 0
    for i in 1:n
        push!(v, V(i / 3, i % Int8))
        h = N(i % 3 == 0 ? nothing : i % 3 == 1 ? i : i / 2, i % 1000 == 0 ? nothing : h)
        try
            c += div(100, i % 7) + v[i + (i % 11 == 0)].y
        catch e
            c += e isa DivideError ? 1 : 2
        finally
            c ⊻= 1
        end
        length(v) % 1000 == 0 && (pop!(v); pushfirst!(v, V(-0.0, -1)))
    end
    t = 0.0
    while h !== nothing; t += something(h.v, 0); h = h.next; end
    (c, t, v[end], sum(p -> Int(p.y), v))
end
println(b(200500))
g(x) = x + 1
total = 0
for i in 1:300000
    global total += g(i)
    i == 200000 && @eval g(x) = x - 1.5
end
println(total)
function c(n)
    d = Dict{String,Vector{Int}}(); io = IOBuffer()
    for i in 1:n
        push!(get!(() -> Int[], d, string(i % 997, base = 7)), i)
        i % 5000 == 0 && print(io, Char(0x3b1 + i % 20))
    end
    sum(sum, values(d)), String(take!(io)), maximum(length ∘ last, collect(d))
end
println(c(300000))
function d(n)
    acc = UInt8(0); z = Int128(1); f = Float16(0)
    for i in 1:n
        acc = (acc << (i % 11 - 2)) ⊻ (i % UInt8); z = z * 3 + (z >> 70) ÷ (i | 1); f = f / 2 + 1
    end
    acc, z, f, typemin(Int) % (n > 0 ? -1 : 2)
end
println(d(200000))
function captures(n)
    k = 0; fs = Function[]
    for i in 1:n
        k += 1
        i % 40000 == 0 && push!(fs, () -> (k += i))
    end
    map(f -> f(), fs)
end
println(captures(200000))
r(n) = n == 0 ? 0 : 1 + r(n - 1)
println(sum(r(100) for _ in 1:5000), " ", try r(10^9) catch e; typeof(e) end)
function m(A)
    for k in 1:40, j in axes(A, 2), i in axes(A, 1)
        A[i, j] = A[mod1(i + k, end), j] * 0.5 + j
    end
    v = [1, 2, 3]; n = 0
    for i in 1:200000
        n += v[end]; length(v) > 50 ? resize!(v, 2) : push!(v, i)
    end
    A[3, 4], n, try sum(i -> v[i], 1:10^6) catch e; typeof(e) end
end
println(m(ones(60, 70)))
