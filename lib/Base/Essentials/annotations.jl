# Macros that stand for a form of syntax or give a hint to the compiler. The expander knows
# them and does not run these bodies; they give the names a value to import and to reflect on.

macro __MODULE__()
    return __module__
end

macro isdefined(name::Symbol)
    return esc(Expr(:isdefined, name))
end

macro goto(name::Symbol)
    return esc(Expr(:symbolicgoto, name))
end

macro label(name::Symbol)
    return esc(Expr(:symboliclabel, name))
end

macro doc(args...)
    return length(args) == 2 ? esc(args[2]) : unsupported("looking up documentation")
end

macro generated(definition...)
    return unsupported("calling @generated as a function")
end

macro int128_str(digits)
    return parse(Int128, digits)
end

macro uint128_str(digits)
    return parse(UInt128, digits)
end

macro inline(args...)
    return annotated_code(args)
end

macro noinline(args...)
    return annotated_code(args)
end

macro inbounds(args...)
    return annotated_code(args)
end

macro boundscheck(args...)
    return annotated_code(args)
end

macro simd(args...)
    return annotated_code(args)
end

macro fastmath(args...)
    return annotated_code(args)
end

macro propagate_inbounds(args...)
    return annotated_code(args)
end

macro assume_effects(args...)
    return annotated_code(args)
end

macro constprop(args...)
    return annotated_code(args)
end

macro pure(args...)
    return annotated_code(args)
end

macro polly(args...)
    return annotated_code(args)
end

macro nospecializeinfer(args...)
    return annotated_code(args)
end

macro nospecialize(args...)
    return length(args) == 1 ? annotated_code(args) : nothing
end

macro specialize(args...)
    return length(args) == 1 ? annotated_code(args) : nothing
end

annotated_code(args::Tuple) = isempty(args) ? nothing : esc(last(args))
