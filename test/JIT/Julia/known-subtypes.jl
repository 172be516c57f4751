# A call on an abstract type is compiled for the subtypes that exist.
# RUN: jabs run --tier=jit %s | FileCheck --check-prefix=OUT %s
# RUN: jabs emit %s | jabs-opt --jl-specialize='entry=total(::Vector{Piece})' | FileCheck %s

abstract type Piece end
abstract type Solid <: Piece end
for name in (:Rock, :Wood, :Glass, :Clay, :Ice)
    @eval struct $name <: Solid; mass::Int; end
end
struct Fire <: Piece; heat::Int; end

meet(a::Piece, b::Piece) = 1
meet(a::Solid, b::Solid) = a.mass * b.mass
meet(a::Fire, b::Solid) = a.heat - b.mass

# CHECK-LABEL: jl.func @"total(::Vector{Piece})"
# CHECK-DAG: jl.builtin mul_int
# CHECK-DAG: jl.builtin sub_int
function total(pieces)
    sum = 0
    for a in pieces, b in pieces
        sum += meet(a, b)::Int
    end
    sum
end

# OUT: 168
println(total(Piece[Rock(2), Ice(3), Fire(48), Clay(0)]))
