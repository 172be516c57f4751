# Questions about types, functions and modules.

isconcretetype(T) = type_isconcrete(T)
isabstracttype(T) = type_isabstract(T)
ismutabletype(T) = type_ismutable(T)
isbitstype(T) = type_isbits(T)
isprimitivetype(T) = type_isprimitive(T)
isstructtype(T) = type_isstruct(T)
issingletontype(T) = type_issingleton(T)
isdispatchtuple(T) = type_isdispatchtuple(T)
has_free_typevars(T) = type_hasfreevars(T)
isvarargtype(T) = T isa TypeofVararg
ismutable(x) = type_ismutable(typeof(x))
isimmutable(x) = !ismutable(x)
isbits(x) = type_isbits(typeof(x))
sizeof(x) = Core.sizeof(x)

unwrap_unionall(T) = T
unwrap_unionall(U::UnionAll) = unwrap_unionall(unionall_body(U))

# Binds in `body` the variables that `U` binds.
rewrap_unionall(body, U) = body
rewrap_unionall(body, U::UnionAll) =
    _unionall(unionall_var(U), rewrap_unionall(body, unionall_body(U)))

unwrapva(T) = T
unwrapva(v::TypeofVararg) = vararg_element(v)

uniontypes(T::Type) = Any[union_members(T)...]

supertype(T::DataType) = type_supertype(T)
supertype(U::UnionAll) = _unionall(unionall_var(U), supertype(unionall_body(U)))

typename(T::DataType) = type_name(T)
typename(U::UnionAll) = typename(unionall_body(U))
function typename(U::Union)
    typename(U.a) === typename(U.b) ||
        error("typename does not apply to unions whose components have different typenames")
    return typename(U.a)
end

nameof(T::DataType) = typename_symbol(type_name(T))
nameof(U::UnionAll) = nameof(unwrap_unionall(U))
nameof(f::Function) = function_name(f)
nameof(m::Module) = module_name(m)

parentmodule(m::Module) = module_parent(m)
parentmodule(T::DataType) = typename_module(type_name(T))
parentmodule(U::UnionAll) = parentmodule(unwrap_unionall(U))
parentmodule(f::Function) = parentmodule(typeof(f))

function fullname(m::Module)
    parent = module_parent(m)
    (parent === m || m === Base || m === Core) && return (module_name(m),)
    return (fullname(parent)..., module_name(m))
end

is_library_module(m::Module) = fullname(m)[1] in (:Base, :Core)
names(m::Module; all::Bool = false, imported::Bool = false) =
    imported ? unsupported("names(m; imported = true)") : sort!(module_names(m, all))
isconst(m::Module, name::Symbol) = module_isconst(m, name)
isexported(m::Module, name::Symbol) = module_isexported(m, name)

function fieldcount(T::Type)
    T === Union{} && throw_argument(
        "The empty type does not have a well-defined number of fields since it " *
        "does not have instances.")
    count = type_fieldcount(T)
    count < 0 && throw_argument("type does not have a definite number of fields")
    return count
end

fieldnames(T::DataType) = (fieldcount(T); type_fieldnames(T))
fieldnames(U::UnionAll) = fieldnames(unwrap_unionall(U))
fieldnames(T::Type{<:Tuple}) = ntuple(identity, fieldcount(T))
fieldnames(::Type{Union{}}) =
    throw_argument("The empty type does not have field names since it does not have instances.")

function fieldname(T::Type, i::Integer)
    isabstracttype(T) && throw_argument("type does not have definite field names")
    all_names = fieldnames(T)
    count = length(all_names)
    i < 1 && throw_argument("Field numbers must be positive integers. $i is invalid.")
    i > count && throw_argument(
        "Cannot access field $i since type $(unwrap_unionall(T)) only has " *
        "$count $(count == 1 ? "field" : "fields").")
    return all_names[i]
end

fieldtypes(::Type{T}) where {T} = tabulate(fieldtype, T, 0, fieldcount(T))
fieldoffset(T::DataType, i::Integer) = UInt(type_fieldoffset(T, Int(i)))

function fieldindex(T::Type, name::Symbol, required::Bool = true)
    body = unwrap_unionall(T)
    i = body isa DataType ? type_fieldindex(body, name) : 0
    i == 0 && required && error("type ", nameof(T), " has no field ", name)
    return i
end

hasfield(T::Type, name::Symbol) = fieldindex(T, name, false) > 0

isconst(T::Type, name::Symbol) = isconst(T, fieldindex(T, name, false))
function isconst(T::Type, i::Int)
    body = unwrap_unionall(T)
    body isa DataType || return false
    return !ismutabletype(body) || !(1 <= i <= fieldcount(body)) || type_field_isconst(body, i)
end

function instances end

length(v::SimpleVector) = nfields(v.items)
isempty(v::SimpleVector) = nfields(v.items) === 0
firstindex(::SimpleVector) = 1
lastindex(v::SimpleVector) = length(v)
keys(v::SimpleVector) = OneTo(length(v))
axes(v::SimpleVector) = (keys(v),)
getindex(v::SimpleVector, i::Int) = 1 <= i <= length(v) ? v.items[i] : throw_bounds(v, i)
getindex(v::SimpleVector, indices::AbstractArray) = SimpleVector(v.items[indices])
iterate(v::SimpleVector, i::Int = 1) = iterate(v.items, i)
map(f, v::SimpleVector) = Any[f(x) for x in v]
==(a::SimpleVector, b::SimpleVector) = a.items == b.items
