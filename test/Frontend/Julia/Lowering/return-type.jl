# RUN: %exits 1 jabs run %s 2>&1 | FileCheck %s

# A result that cannot be converted is blamed where it is computed.
function position(xs)::Int
    # CHECK: return-type.jl:[[@LINE+1]]:5: error: MethodError
    findfirst(iszero, xs)
end
position([1])
