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
    return field_call(:swap_field!, args[end].args...)
end

macro atomicreplace(args...)
    return field_call(:replace_field!, args[end-1], args[end])
end

modifying_code(field, op, value) = field_call(:modify_field!, field, op, value)

function field_call(f::Symbol, field, operands...)
    isexpr(field, :.) || error("@atomic expression missing field access")
    return esc(Expr(:call, GlobalRef(Base, f), field.args..., operands...))
end

swap_field!(x, name::Symbol, value) = (old = getfield(x, name); setproperty!(x, name, value); old)

function modify_field!(x, name::Symbol, op, value)
    old = swap_field!(x, name, op(getfield(x, name), value))
    return old => getfield(x, name)
end

function replace_field!(x, name::Symbol, change::Pair)
    old = getfield(x, name)
    success = old === change.first
    success && setproperty!(x, name, change.second)
    return (old = old, success = success)
end
