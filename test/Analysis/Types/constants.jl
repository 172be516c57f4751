# Constants that decide a type after passing through calls and fields.
# RUN: %infer %s

const VERBOSE = false
const WIDTH = 3

choose(flag) = flag ? 1 : "one"
choosetrue() = choose(true)
relay(flag) = choose(!flag)
relaytrue() = relay(true)

bymode(mode, x) = mode === :half ? x / 2 : mode === :same ? x : nothing
halfmode(x) = bymode(:half, x)
unknownmode(x) = bymode(:other, x)

logged(x) = VERBOSE ? "value" : x
folded() = WIDTH * 2 > 5 ? :wide : 0
nth(t, i) = t[i]
second(t) = nth(t, WIDTH - 1)

struct Setting
    exact::Bool
    value
end

apply(s) = s.exact ? 1 : 1.0
exactsetting(v) = apply(Setting(true, v))
throughfield(x) = Setting(false, x).value

#? choose(::Bool) => Union{Int64, String}
#? choosetrue() => Int64
#? relaytrue() => String
#? halfmode(::Int64) => Float64
#? unknownmode(::Int64) => Nothing
#? logged(::Int64) => Int64
#? folded() => Symbol
#? second(::Tuple{Int64, String, Float64}) => String
#? apply(::Setting) => Union{Float64, Int64}
#? exactsetting(::Symbol) => Int64
#? throughfield(::Float32) => Float32
