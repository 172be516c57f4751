# Optional and keyword arguments, and the places where values are converted.
optional(a, b = a + 1, c = b * 2, rest...) = (a, b, c, rest)
println(optional(1), optional(1, 5), optional(1, 2, 3, 4))

shadowed = 10
keywords(x, y = 2; first = x + y, second = first * 2, shadowed = shadowed) =
    (first, second, shadowed)
println(keywords(1), keywords(1, 3; first = 0), keywords(1; :second => 7, (;)...))

bound(; value::T = 1) where {T<:Real} = T
println(bound(), " ", bound(value = 2.5))

strict(; needed::Int) = needed
for attempt in (() -> strict(), () -> strict(needed = ""), () -> strict(needed = 1, other = 2))
    println(try attempt() catch e; typeof(e) end)
end

collects(args...; rest...) = (args, keys(rest), values(rest))
println(collects(1; a = 1, (b = 2, a = 3)...))

general(x::Real; tag = :general) = tag
general(x::Int; tag = :int) = (tag, invoke(general, Tuple{Real}, x))
println(general(1))

struct Scale{T}
    factor::T
    Scale{T}(factor = 2; negate = false) where {T} = new(negate ? -factor : factor)
    Scale(parts...) = new{Float64}(parts...)
end
(scale::Scale)(x; offset = 0) = scale.factor * x + offset
println(Scale{Float64}(negate = true)(3, offset = 1), " ", Scale(4)(2))

function converted(x)::Float64
    x > 0 && return x
    local y::Int = 2.0
    y
end
println(converted(1), " ", converted(-1))

undetermined(::Union{T,Nothing}) where {T} = @isdefined(T) ? T : :none
println(undetermined(1), " ", undetermined(nothing))

const Row{T<:Real} = Tuple{T,Vararg{T}}
println((1, 2) isa Row{Int}, " ", Vector{Int} <: Vector{<:Real})
