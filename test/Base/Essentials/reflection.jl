include("../Inputs/results.jl")

abstract type Shape{T} end
struct Box{T} <: Shape{T}
    width::T
    label::String
end
mutable struct Counter
    const id::Int
    count::Float64
end
struct Unit end
module Outer
module Inner
f(x::Int) = x
end
end

@results begin
    map(isconcretetype, (Int, Real, Box, Box{Int}, Union{}, 1))
    map(isabstracttype, (Shape, Box, Int))
    map(isbitstype, (Int, Unit, Counter, Tuple{Int,Bool}))
    (isbits(1), isbits([1]), ismutable([1]), ismutable(1), ismutabletype(Counter))
    (isprimitivetype(Int), isstructtype(Box), Base.issingletontype(Unit), isdispatchtuple(Tuple{Int}))
    (sizeof(Int32), sizeof(1.0), sizeof([1, 2]), sizeof((1, 2)))
    (supertype(Box{Int}), supertype(Box), supertype(Any))
    (nameof(Box{Int}), nameof(Box), nameof(sum), nameof(Outer.Inner))
    (parentmodule(Outer.Inner), parentmodule(Box), parentmodule(Outer.Inner.f), parentmodule(Int))
    (fullname(Outer.Inner), fullname(Base), fullname(Main), fullname(Base.Iterators))
    (fieldnames(Box), fieldnames(Tuple{Int,Int}), fieldnames(typeof((a = 1,))), fieldnames(Int))
    fieldnames(NamedTuple{(:a, :b)})
    fieldnames(Shape)
    (fieldcount(Box), fieldcount(Tuple{Int,Int}))
    fieldcount(Tuple)
    fieldcount(Union{})
    (fieldname(Box, 2), fieldname(Tuple{Int,Int}, 2))
    fieldname(Box, 3)
    fieldname(Box, 0)
    (fieldtypes(Box{Int}), fieldtypes(Box), fieldtypes(Tuple{Int,Real}))
    (hasfield(Box, :width), hasfield(Box{Int}, :height), Base.fieldindex(Box, :label))
    fieldoffset(Counter, 2)
    (isconst(Counter, :id), isconst(Counter, :count), isconst(Base, :pi))
    (Box{Int}.parameters[1], length(Box{Int}.parameters), collect(Tuple{Int,Real}.parameters))
    (Tuple{Box{Int}.types...}, Box{Int}.super, Unit.instance)
    (Box{Int}.name.name, Box{Int}.name.wrapper, Box{Int}.name.module)
    (Box.var.name, Box.var.lb, Box.var.ub, Box.body.name.name)
    (Union{Int,Nothing}.a, Union{Int,Nothing}.b, Base.uniontypes(Union{Int,Nothing}))
    (Vararg{Int,2}.T, Vararg{Int,2}.N, Base.unwrapva(Vararg{Int}))
    Int.colour
    Box.parameters
    Base.rewrap_unionall(Vector{Base.unwrap_unionall(Box)}, Box)
    Tuple{Int,Real,Char}.parameters[2:end] == Core.svec(Real, Char)
    (hasmethod(Outer.Inner.f, Tuple{Int}), hasmethod(Outer.Inner.f, (String,)), hasmethod(Box, (Int, String)))
    (propertynames(Box(1, "a")), hasproperty(Box(1, "a"), :width), hasproperty(1, :x))
    (c = Counter(1, 2); c.count = 3; c)
    Counter(1, 2).id = 2
    Box(1, "a").width = 2
    Box(1, "a").height
    (c = Counter(1, 2); (swapproperty!(c, :count, 5), modifyproperty!(c, :count, +, 1), c))
    (c = Counter(1, 2); (replaceproperty!(c, :count, 2.0, 4), replaceproperty!(c, :count, 2.0, 5), c))
end
