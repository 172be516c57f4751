struct Entry; key::String; value::Int; end
function lookup(slots, key)
    for i in eachindex(slots)
        if slots[i] !== nothing && slots[i].key == key
            return slots[i].value
        end
    end
    0
end
slots = Vector{Union{Nothing,Entry}}(nothing, 4)
slots[2] = Entry("a", 1)
println(lookup(slots, "a"), slots, length(slots))
