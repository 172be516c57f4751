# SHA-256 (FIPS 180-4), which spreads a seed over a generator's state.

# The leading bits of the fractions of the square roots, and of the cube roots, of the primes.
const DIGEST_START = (
    0x6a09e667, 0xbb67ae85, 0x3c6ef372, 0xa54ff53a, 0x510e527f, 0x9b05688c, 0x1f83d9ab, 0x5be0cd19)
const ROUND_CONSTANTS = (
    0x428a2f98, 0x71374491, 0xb5c0fbcf, 0xe9b5dba5, 0x3956c25b, 0x59f111f1, 0x923f82a4, 0xab1c5ed5,
    0xd807aa98, 0x12835b01, 0x243185be, 0x550c7dc3, 0x72be5d74, 0x80deb1fe, 0x9bdc06a7, 0xc19bf174,
    0xe49b69c1, 0xefbe4786, 0x0fc19dc6, 0x240ca1cc, 0x2de92c6f, 0x4a7484aa, 0x5cb0a9dc, 0x76f988da,
    0x983e5152, 0xa831c66d, 0xb00327c8, 0xbf597fc7, 0xc6e00bf3, 0xd5a79147, 0x06ca6351, 0x14292967,
    0x27b70a85, 0x2e1b2138, 0x4d2c6dfc, 0x53380d13, 0x650a7354, 0x766a0abb, 0x81c2c92e, 0x92722c85,
    0xa2bfe8a1, 0xa81a664b, 0xc24b8b70, 0xc76c51a3, 0xd192e819, 0xd6990624, 0xf40e3585, 0x106aa070,
    0x19a4c116, 0x1e376c08, 0x2748774c, 0x34b0bcb5, 0x391c0cb3, 0x4ed8aa4a, 0x5b9cca4f, 0x682e6ff3,
    0x748f82ee, 0x78a5636f, 0x84c87814, 0x8cc70208, 0x90befffa, 0xa4506ceb, 0xbef9a3f7, 0xc67178f2)

# The digest's bytes, four to a word.
function sha256_words(message::Vector{UInt8})
    bytes = push!(copy(message), 0x80)
    append!(bytes, zeros(UInt8, mod(56 - length(bytes), 64)))
    append!(bytes, array_reinterpret(UInt8, [hton(8 * length(message))]))
    words = map(ntoh, array_reinterpret(UInt32, bytes))
    state = DIGEST_START
    for start in 1:16:length(words)
        state = map(+, state, digest_block(state, words[start:start+15]))
    end
    return UInt32[hton(word) for word in state]
end

rotate_right(x::UInt32, n::Int) = or_int(lshr_int(x, n), shl_int(x, sub_int(32, n)))
mix_rotations(x::UInt32, a::Int, b::Int, c::Int) =
    xor(rotate_right(x, a), rotate_right(x, b), rotate_right(x, c))
mix_with_shift(x::UInt32, a::Int, b::Int, c::Int) =
    xor(rotate_right(x, a), rotate_right(x, b), x >> c)

function digest_block(state::NTuple{8,UInt32}, w::Vector{UInt32})
    a, b, c, d, e, f, g, h = state
    for t in 1:64
        t > 16 && push!(w, mix_with_shift(w[t-2], 17, 19, 10) + w[t-7] +
                           mix_with_shift(w[t-15], 7, 18, 3) + w[t-16])
        t1 = h + mix_rotations(e, 6, 11, 25) + xor(e & f, ~e & g) + ROUND_CONSTANTS[t] + w[t]
        t2 = mix_rotations(a, 2, 13, 22) + xor(a & b, a & c, b & c)
        a, b, c, d, e, f, g, h = t1 + t2, a, b, c, d + t1, e, f, g
    end
    return (a, b, c, d, e, f, g, h)
end
