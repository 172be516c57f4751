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

function return_types(f, types = Tuple)
    call = signature_type(f, types)
    isdispatchtuple(call) || unsupported("return_types for abstract arguments")
    return method_exists(call) ? Any[return_type(call)] : Any[]
end

struct MethodList <: AbstractVector{Method}
    ms::Vector{Method}
end
size(list::MethodList) = size(list.ms)
getindex(list::MethodList, i::Int) = list.ms[i]

# The library's own methods are not Julia's, so only the one for a concrete call is listed, and
# without its signature.
function methods(f, types = Tuple)
    owner = f isa Callable ? f : typeof(f)
    name, call = nameof(owner), signature_type(f, types)
    if is_library_module(parentmodule(owner))
        isdispatchtuple(call) || unsupported("listing the methods of a library function")
        return MethodList(method_exists(call) ? [Method(name, Union{})] : Method[])
    end
    signatures = method_signatures(call)
    return MethodList(Method[Method(name, signature) for signature in signatures])
end

function which(f, types)
    found = methods(f, types)
    isdispatchtuple(signature_type(f, types)) || unsupported("which for abstract arguments")
    return hasmethod(f, types) ? found[1] :
           error("no unique matching method found for the specified argument types")
end

function getproperty(m::Method, name::Symbol)
    name === :nargs && return Int32(length(type_parameters(unwrap_unionall(m.sig))))
    name === :sig && getfield(m, :sig) === Union{} &&
        unsupported("the signature of a library method")
    return hasfield(Method, name) ? getfield(m, name) : unsupported("this field of Method")
end

show(io::IO, ::Union{Method,MethodList}) = unsupported("showing a method")

precompile(f, types::Tuple) = hasmethod(f, types)
__precompile__(wanted::Bool = true) = nothing

# Warnings of deprecation are off, as they are by default in Julia.
depwarn(message, caller; force::Bool = false) =
    force ? unsupported("depwarn(...; force = true)") : nothing

macro deprecate_binding(old::Symbol, replacement, exported = true, options...)
    return esc(Expr(:toplevel, exported === false ? nothing : Expr(:export, old),
                    :(const $old = $replacement)))
end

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
