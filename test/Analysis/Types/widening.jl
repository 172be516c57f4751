# Programs with no bound on the types they build. The analysis has to stop all the same.
# RUN: %infer %s

longer(args...) = longer(sum(args), args...)
deeper(type) = deeper(Type{type})

lengthen(n, args...) = n == 0 ? args : lengthen(n - 1, n, args...)
countgrown(n, args...) = n == 0 ? length(args) : countgrown(n - 1, n, args...)

function growtuple(n)
    t = ()
    for i in 1:n
        t = (t..., i)
    end
    return t
end

function nesttuple(n)
    t = 0
    for _ in 1:n
        t = (t,)
    end
    return t
end

struct Shell{T}
    inside::T
end
encase(x, n) = n == 0 ? x : encase(Shell(x), n - 1)
encasedone(x, n) = n == 0 ? :done : encasedone(Shell(x), n - 1)

function nestvector(n)
    v = [1]
    for _ in 1:n
        v = [v]
    end
    return v
end

climb(::Val{N}) where {N} = climb(Val(N + 1))

promoted(::Int8) = Int16(1)
promoted(::Int16) = Int32(1)
promoted(::Int32) = Int64(1)
promoted(x::Int64) = x

function ladder(n)
    x = Int8(1)
    for _ in 1:n
        x = promoted(x)
    end
    return x
end

#? longer(::Int64) => Union{}
#? deeper(::Type{Int64}) => Union{}
#? lengthen(::Int64) => Union{Tuple{}, Tuple{Int64, Vararg{Int64}}}
#? countgrown(::Int64) => Int64
#? growtuple(::Int64) => Union{Tuple{}, Tuple{Int64}, Tuple{Int64, Int64, Vararg{Int64}}}
#? nesttuple(::Int64) => Union{Int64, Tuple{Union{Int64, Tuple{Union{Int64, Tuple{Union{Int64, Tuple{Union{Int64, Tuple{Union{Int64, Tuple}}}}}}}}}}}
#? encase(::Int64, ::Int64) => Union{Int64, Shell{Int64}, Shell{Shell{Int64}}, Shell{Shell{Shell{Int64}}}, Shell{Shell{Shell{Shell{Int64}}}}, Shell{<:Shell{<:Shell{<:Shell{<:Shell}}}}}
#? encasedone(::Int64, ::Int64) => Symbol
#? nestvector(::Int64) => Union{Vector{Int64}, Vector{<:Vector}}
#? climb(::Val{0}) => Union{}
#? ladder(::Int64) => Union{Int16, Int32, Int64, Int8}
