# Atomic fields. With one thread, every access is atomic in any ordering.

macro atomic(args...)
    operands = args[1] isa QuoteNode ? args[2:end] : args
    length(operands) == 3 && return modifying_code(operands...)
    ex = operands[end]
    ex isa Symbol || isexpr(ex, :(::)) || isexpr(ex, (:., :call)) || return esc(ex)
    isexpr(ex, :call, 3) && return modifying_code(ex.args[2], ex.args[1], ex.args[3])
    return esc(isexpr(ex, :.) ? ex : Expr(:atomic, ex))
end

macro atomicswap(args...)
    isexpr(args[end], :(=)) || error("@atomicswap expression missing assignment")
    return field_call(:swapproperty!, args[end].args...)
end

macro atomicreplace(args...)
    return field_call(:replace_on_match!, args[end-1], args[end])
end

modifying_code(field, op, value) = field_call(:modifyproperty!, field, op, value)

function field_call(f::Symbol, field, operands...)
    isexpr(field, :.) || error("@atomic expression missing field access")
    return esc(Expr(:call, GlobalRef(Base, f), field.args..., operands...))
end

replace_on_match!(x, name::Symbol, change::Pair) =
    replaceproperty!(x, name, change.first, change.second)
