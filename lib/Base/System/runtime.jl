# The functions of Julia's C runtime that packages reach with `ccall(:jl_name, ...)`.

function runtime_entry(name::Symbol)
    name === :jl_arrayunset && return unset_element!
    name === :jl_array_grow_end && return grow_vector!
    name === :jl_array_del_end && return shrink_vector!
    name === :jl_getpagesize && return page_size
    return unsupported(string_concat("ccall of ", name))
end

unset_element!(a::Array, offset::Integer) = (array_unset!(a, Int(offset) + 1); nothing)
grow_vector!(v::Vector, n::Integer) = (array_grow_end!(v, Int(n)); nothing)
shrink_vector!(v::Vector, n::Integer) = (array_delete_end!(v, Int(n)); nothing)

# Programs size their blocks by it; none of our memory is theirs to map.
page_size() = 4096
