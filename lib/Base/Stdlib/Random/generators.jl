# Sources of random bits. Each gives 64 at a time, by `next_bits`.

abstract type AbstractRNG end

Base.broadcastable(rng::AbstractRNG) = Ref(rng)

# xoshiro256++, of Blackman and Vigna, "Scrambled Linear Pseudorandom Number Generators" (2021).
mutable struct Xoshiro <: AbstractRNG
    s0::UInt64
    s1::UInt64
    s2::UInt64
    s3::UInt64
    # Julia derives the generators of new tasks from this word; the stream does not use it.
    s4::UInt64
end

Xoshiro(s0::Integer, s1::Integer, s2::Integer, s3::Integer) =
    Xoshiro(s0, s1, s2, s3, UInt64(s0) + 3 * UInt64(s1) + 5 * UInt64(s2) + 7 * UInt64(s3))
Xoshiro(seed = nothing) = seed!(Xoshiro(0, 0, 0, 0), seed)

rotate_left(x::UInt64, n::Int) = or_int(shl_int(x, n), lshr_int(x, sub_int(64, n)))

function next_bits(rng::Xoshiro)
    s0, s1 = getfield(rng, :s0), getfield(rng, :s1)
    s2, s3 = xor_int(getfield(rng, :s2), s0), xor_int(getfield(rng, :s3), s1)
    bits = add_int(rotate_left(add_int(s0, getfield(rng, :s3)), 23), s0)
    setfield!(rng, :s0, xor_int(s0, s3))
    setfield!(rng, :s1, xor_int(s1, s2))
    setfield!(rng, :s2, xor_int(s2, shl_int(s1, 17)))
    setfield!(rng, :s3, rotate_left(s3, 45))
    return bits
end

state_of(rng::Xoshiro) = (rng.s0, rng.s1, rng.s2, rng.s3, rng.s4)
set_state!(rng::Xoshiro, state::Tuple) = ((rng.s0, rng.s1, rng.s2, rng.s3, rng.s4) = state; rng)

# The default generator.
struct TaskLocalRNG <: AbstractRNG end

global default_state::Xoshiro = Xoshiro()
const GLOBAL_RNG = TaskLocalRNG()
default_rng() = TaskLocalRNG()
next_bits(::TaskLocalRNG) = next_bits(default_state)
state_of(::TaskLocalRNG) = state_of(default_state)
set_state!(rng::TaskLocalRNG, state) = (set_state!(default_state, state); rng)

# It has the interface of Julia's type, but draws from xoshiro256++.
mutable struct MersenneTwister <: AbstractRNG
    const source::Xoshiro
    MersenneTwister(seed = nothing) = new(Xoshiro(seed))
end

next_bits(rng::MersenneTwister) = next_bits(rng.source)
state_of(rng::MersenneTwister) = state_of(rng.source)
set_state!(rng::MersenneTwister, state) = (set_state!(rng.source, state); rng)
Base.show(::IO, ::MersenneTwister) = unsupported("showing a MersenneTwister")

struct RandomDevice <: AbstractRNG end

next_bits(::RandomDevice) = os_entropy()
seed!(rng::RandomDevice) = rng

const OwnXoshiro = Union{Xoshiro,TaskLocalRNG}
const Seedable = Union{OwnXoshiro,MersenneTwister}
const OwnRNG = Union{Seedable,RandomDevice}

Base.copy(rng::OwnXoshiro) = Xoshiro(state_of(rng)...)
Base.copy(rng::MersenneTwister) = copy!(MersenneTwister(), rng)
Base.copy!(to::OwnXoshiro, from::OwnXoshiro) = set_state!(to, state_of(from))
Base.copy!(to::MersenneTwister, from::MersenneTwister) = set_state!(to, state_of(from))
Base.:(==)(a::OwnXoshiro, b::OwnXoshiro) = state_of(a) == state_of(b)
Base.:(==)(a::MersenneTwister, b::MersenneTwister) = state_of(a) == state_of(b)
Base.hash(rng::MersenneTwister, h::UInt) = hash(state_of(rng), h)

# The default generator as the last `seed!` left it. Each test set starts from there.
const SEEDED = copy(default_rng())

function seed!(seed::Union{Nothing,Integer,Vector{UInt32},Vector{UInt64}} = nothing)
    copy!(SEEDED, seed!(default_rng(), seed))
    return default_rng()
end

seed!(rng::AbstractRNG, ::Nothing) = seed!(rng)
seed!(rng::Seedable) = start_from!(rng, UInt64[os_entropy() for _ in 1:4])
seed!(rng::Seedable, seed::Integer) = seed!(rng, make_seed(seed))

# The state is the SHA-256 digest of the seed's bytes.
seed!(rng::Seedable, seed::Union{Vector{UInt32},Vector{UInt64}}) =
    start_from!(rng, array_reinterpret(UInt64, sha256_words(array_reinterpret(UInt8, seed))))

start_from!(rng::Seedable, words::Vector{UInt64}) =
    set_state!(rng, state_of(Xoshiro(words[1], words[2], words[3], words[4])))

function make_seed(n::Integer)
    n < 0 && throw_domain(n, "`n` must be non-negative.")
    return UInt32[(n >> shift) % UInt32 for shift in 0:32:ndigits(n; base = 2)-1]
end
