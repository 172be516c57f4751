# `x.name` and `x.name = value`.

getproperty(x, name::Symbol) = getfield(x, name)
getproperty(x, name::Symbol, order::Symbol) = getfield(x, name)
getproperty(t::Tuple, i::Int) = getfield(t, i)
getproperty(m::Module, name::Symbol) = getglobal(m, name)

function setproperty!(x, name::Symbol, value)
    T = fieldtype(typeof(x), name)
    return setfield!(x, name, value isa T ? value : convert(T, value))
end
setproperty!(x, name::Symbol, value, order::Symbol) = setproperty!(x, name, value)
setproperty!(m::Module, name::Symbol, value) = setglobal!(m, name, value)

function swapproperty!(x, name::Symbol, value, order::Symbol = :not_atomic)
    old = getfield(x, name)
    setfield!(x, name, convert(fieldtype(typeof(x), name), value))
    return old
end

function modifyproperty!(x, name::Symbol, op, value, order::Symbol = :not_atomic)
    old = getfield(x, name)
    return old => setfield!(x, name, op(old, value))
end

function replaceproperty!(x, name::Symbol, expected, desired, orders::Symbol...)
    T = fieldtype(typeof(x), name)
    old = getfield(x, name)
    success = old === expected
    success && setfield!(x, name, convert(T, desired))
    return NamedTuple{(:old, :success),Tuple{T,Bool}}((old, success))
end

dotgetproperty(x, name) = getproperty(x, name)

propertynames(x) = fieldnames(typeof(x))
propertynames(x, private::Bool) = propertynames(x)
propertynames(m::Module) = names(m)
hasproperty(x, name::Symbol) = name in propertynames(x)

# Types have no fields that `getfield` sees, so their properties come from reflection.
getproperty(T::Type, name::Symbol) = type_property(T, name)

function type_property(T::DataType, name::Symbol)
    name === :parameters && return SimpleVector(type_parameters(T))
    name === :name && return type_name(T)
    name === :super && return type_supertype(T)
    name === :types && return SimpleVector(type_fieldtypes(T))
    name === :instance && return type_issingleton(T) ? type_instance(T) : throw(UndefRefError())
    return absent_property(T, name, (:layout, :hash, :flags))
end

function type_property(U::UnionAll, name::Symbol)
    name === :var && return unionall_var(U)
    name === :body && return unionall_body(U)
    return absent_property(U, name, ())
end

function type_property(U::Union, name::Symbol)
    name === :a && return getfield(union_members(U), 1)
    name === :b && return Union{tail(union_members(U))...}
    return absent_property(U, name, ())
end

type_property(T::TypeofBottom, name::Symbol) = absent_property(T, name, ())

function getproperty(var::TypeVar, name::Symbol)
    name === :name && return typevar_name(var)
    name === :lb && return typevar_lower(var)
    name === :ub && return typevar_upper(var)
    return absent_property(var, name, ())
end

function getproperty(v::TypeofVararg, name::Symbol)
    name === :T && return vararg_element(v)
    name === :N || return absent_property(v, name, ())
    count = vararg_count(v)
    return count === nothing ? throw(UndefRefError()) : count
end

function getproperty(family::TypeName, name::Symbol)
    name === :name && return typename_symbol(family)
    name === :wrapper && return typename_wrapper(family)
    name === :module && return typename_module(family)
    name === :names &&
        return SimpleVector(type_fieldnames(unwrap_unionall(typename_wrapper(family))))
    return unsupported("this field of TypeName")
end

# `internal` lists the fields that Julia has and we do not.
function absent_property(x, name::Symbol, internal::Tuple)
    name in internal && return unsupported("an internal field of a type")
    return error("type ", nameof(typeof(x)), " has no field ", name)
end
