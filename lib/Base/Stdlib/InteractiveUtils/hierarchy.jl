# The types above and below a type.

supertypes(T::Type) = T === Any ? (Any,) : (T, supertypes(supertype(T))...)

function subtypes(T::Type)
    isabstracttype(T) && fullname(parentmodule(T))[1] !== :Main &&
        unsupported("listing the subtypes of a type that the program does not declare")
    return subtypes(Main, T)
end

function subtypes(m::Module, T::Type)
    isabstracttype(T) || return Type[]
    return sort!(add_subtypes!([], m, T); by = string)
end

function add_subtypes!(found::Vector{Any}, m::Module, T::Type)
    for name in names(m; all = true)
        isdefined(m, name) && isconst(m, name) || continue
        x = getglobal(m, name)
        if x isa Module && x !== m && parentmodule(x) === m && nameof(x) === name
            add_subtypes!(found, x, T)
        elseif is_declared_as(x, m, name) && typename(supertype(x)) === typename(T)
            shared = typeintersect(x, T)
            shared === Union{} || push!(found, shared)
        end
    end
    return found
end

is_declared_as(x, m::Module, name::Symbol) =
    unwrap_unionall(x) isa DataType && parentmodule(x) === m && nameof(x) === name
