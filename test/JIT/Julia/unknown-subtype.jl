# A type that the compiler did not find still gets its own method.
# RUN: jabs run --tier=jit %s | FileCheck %s

abstract type Piece end
abstract type Solid <: Piece end
struct Rock <: Solid; mass::Int; end
struct Fire <: Piece; heat::Int; end

weigh(piece::Piece) = -1
weigh(piece::Solid) = piece.mass
total(pieces) = sum(piece -> weigh(piece)::Int, pieces)

hidden = Module()
Core.eval(hidden, :(struct Mud <: $Solid; volume::Int; mass::Int; end))
pieces = Piece[Rock(2), Fire(5), hidden.Mud(100, 30)]
hidden = nothing

# CHECK: 31000
println(total(repeat(pieces, 1000)))
