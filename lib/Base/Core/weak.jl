# Its value stays alive, which is allowed: nothing promises when a value is collected.

mutable struct WeakRef
    value::Any
end
WeakRef() = WeakRef(nothing)
