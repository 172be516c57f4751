# How `summary` names the wrappers that have a notation of their own.

showarg(io::IO, ::Pairs{Symbol,<:Any,<:Any,<:NamedTuple}, toplevel) =
    print(io, "pairs(::NamedTuple)")

function showarg(io::IO, a::ReshapedArray, toplevel)
    put_text(io, "reshape(")
    showarg(io, a.parent, false)
    print(io, ", ", join(size(a), ", "), ')')
    return toplevel ? print(io, " with eltype ", eltype(a)) : nothing
end
