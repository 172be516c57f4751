# The specializations of `build` call one another, and some have only one caller.
# RUN: jabs emit %s | jabs-opt --devirtualize --inline | jabs run - | FileCheck %s

abstract type Tree end
struct Leaf <: Tree; marks::Int; end
struct Odd <: Tree; left::Tree; right::Tree; end
struct Even <: Tree; left::Tree; right::Tree; end

build(depth, marks...) =
    depth == 0 ? Leaf(length(marks)) :
    (isodd(depth) ? Odd : Even)(build(depth - 1, marks..., depth), build(depth - 1))

# CHECK: Leaf(6)
main() = build(6).left.left.left.left.left.left
println(main())
