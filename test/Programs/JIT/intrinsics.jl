# Machine arithmetic at the edges of each type.
edges(T) = T[typemin(T), typemin(T) + one(T), 0, 1, 2, 7, typemax(T) ÷ 2, typemax(T), ~zero(T)]
mix(h, x::Integer) = h * 0x100000001b3 + x % UInt64 + (x >> 64) % UInt64
mix(h, x::AbstractFloat) = mix(h, isnan(x) ? 1 : reinterpret(UInt64, Float64(x)))
mix(h, xs::Tuple) = isempty(xs) ? h : mix(mix(h, xs[1]), Base.tail(xs))

function quotients(a, b)
    try
        (a % b, a ÷ b)
    catch error
        error isa DivideError ? (1, 2) : rethrow()
    end
end

function integers(values)
    h = UInt64(0)
    for a in values
        h = mix(h, (-a, ~a, count_ones(a), leading_zeros(a), trailing_zeros(a), bswap(a)))
        h = mix(h, (Float64(a), Float32(a), a % Int8, a % UInt128))
        for n in (-130, -1, 0, 7, 8, 63, 64, 300)
            h = mix(h, (a << n, a >> n, a >>> n))
        end
        for b in values
            h = mix(h, (a + b, a - b, a * b, a & b, a | b, a ⊻ b, a < b, a <= b, a == b))
            h = mix(mix(h, quotients(a, b)), Base.Checked.add_with_overflow(a, b))
            h = mix(h, Base.Checked.mul_with_overflow(a, b))
        end
    end
    h
end
for T in (Int8, UInt16, Int64, UInt64, Int128)
    println(T, " ", integers(edges(T)))
end

function floats(values)
    h = UInt64(0)
    for a in values
        h = mix(h, (-a, abs(a), floor(a), ceil(a), trunc(a), round(a), sqrt(abs(a)), Float32(a)))
        abs(a) < 100 && (h = mix(h, (trunc(Int8, a), trunc(Int, a), trunc(UInt, abs(a)))))
        for b in values
            h = mix(h, (a + b, a - b, a * b, a / b, copysign(a, b), fma(a, b, a)))
            h = mix(h, (a == b, a != b, a < b, a <= b, isequal(a, b), isless(a, b)))
        end
    end
    h
end
for T in (Float32, Float64)
    println(T, " ", floats(T[0, -0.0, 0.1, -2.5, 3.5, 1e30, Inf, -Inf, NaN]))
end
