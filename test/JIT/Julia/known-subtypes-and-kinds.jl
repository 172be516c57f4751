# A method for one type is not lost among the subtypes that the compiler knows.
# RUN: jabs run --tier=jit %s | FileCheck %s

abstract type Shape end
struct Dot <: Shape end
struct Slot; held::Union{Shape,DataType}; end

describe(::Type{Int}) = "Int"
describe(::Shape) = "shape"
describe(other) = "other"
show_held(slot) = println(describe(slot.held))

# CHECK: Int
show_held(Slot(Int))
# CHECK-NEXT: shape
show_held(Slot(Dot()))
# CHECK-NEXT: other
show_held(Slot(Float64))
