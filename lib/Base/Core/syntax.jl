# The nodes of quoted code.

mutable struct Expr
    head::Symbol
    args::Array{Any,1}
    Expr(head::Symbol, args...) = _expr(head, args...)::Expr
end

struct QuoteNode
    value::Any
end

struct LineNumberNode
    line::Int
    file::Union{Symbol,Nothing}
end
LineNumberNode(line::Int) = LineNumberNode(line, nothing)
LineNumberNode(line::Int, file::String) = LineNumberNode(line, symbol_new(file))

struct GlobalRef
    mod::Module
    name::Symbol
end

copyast(x) = x
function copyast(ex::Expr)
    result = _expr(getfield(ex, :head))
    for arg in getfield(ex, :args)
        array_push!(getfield(result, :args), copyast(arg))
    end
    return result
end

macro __doc__(ex)
    return Expr(:escape, ex)
end
