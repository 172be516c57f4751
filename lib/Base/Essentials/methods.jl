# Questions about methods, and deprecation.

to_tuple_type(types::Union{Tuple,AbstractArray}) = Tuple{types...}
to_tuple_type(T::Type) = T <: Tuple ? T : error("expected tuple type")

function signature_type(f, types)
    T = to_tuple_type(types)
    return rewrap_unionall(Tuple{Typeof(f),type_parameters(unwrap_unionall(T))...}, T)
end

hasmethod(f, types) = method_exists(signature_type(f, types))
morespecific(A::Type, B::Type) = type_morespecific(A, B)

# The type that inference finds for a call on arguments of these types.
promote_op(f, types::Type...) = return_type(Tuple{Typeof(f),types...})

struct MethodList <: AbstractVector{Method}
    ms::Vector{Method}
end
size(list::MethodList) = size(list.ms)
getindex(list::MethodList, i::Int) = list.ms[i]

# The library's own methods are not Julia's, so they are not listed.
function methods(f, types = Tuple)
    fullname(parentmodule(f isa Callable ? f : typeof(f)))[1] in (:Base, :Core) &&
        unsupported("listing the methods of a library function")
    name = nameof(f isa Callable ? f : typeof(f))
    signatures = method_signatures(signature_type(f, types))
    return MethodList(Method[Method(name, signature) for signature in signatures])
end

function getproperty(m::Method, name::Symbol)
    name === :nargs && return Int32(length(type_parameters(unwrap_unionall(m.sig))))
    return hasfield(Method, name) ? getfield(m, name) : unsupported("this field of Method")
end

show(io::IO, ::Union{Method,MethodList}) = unsupported("showing a method")

precompile(f, types::Tuple) = hasmethod(f, types)
__precompile__(wanted::Bool = true) = nothing

# Warnings of deprecation are off, as they are by default in Julia.
depwarn(message, caller; force::Bool = false) =
    force ? unsupported("depwarn(...; force = true)") : nothing

macro deprecate(old, replacement, exported = true)
    call = old
    while isexpr(call, :where)
        call = call.args[1]
    end
    name = old isa Symbol ? old : isexpr(call, :call) ? call.args[1] :
           error("invalid usage of @deprecate")
    definition = old isa Symbol ?
                 :($old(args...; keywords...) = $replacement(args...; keywords...)) :
                 Expr(:(=), old, replacement)
    visible = exported !== false && name isa Symbol ? Expr(:export, name) : nothing
    return esc(Expr(:toplevel, visible, definition))
end
