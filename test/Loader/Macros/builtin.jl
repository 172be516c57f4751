# RUN: jabs run %s | FileCheck %s --match-full-lines

"A method."
@inline Base.@assume_effects :foldable double(x) = 2x
"Only a signature, which is not called."
double(::String)

Base.@propagate_inbounds function total(@nospecialize(v), @nospecialize(start = 0))
    @noinline
    @nospecialize v
    @boundscheck isempty(v) && return -1
    @inbounds @simd ivdep for x in v
        start += @fastmath double(x)
    end
    return start
end
println((total([1, 2]), total([])))
# CHECK: (6, -1)

println((-9223372036854775809, typeof(0x10000000000000000), @__MODULE__))
# CHECK-NEXT: (-9223372036854775809, UInt128, Main)

@generated name(x) = string(x)
println(name(1.0))
# CHECK-NEXT: Float64

# A macro of one's own is not mistaken for the library's.
module Own
macro inline(x)
    "own"
end
println(@inline 1)
end
# CHECK-NEXT: own
