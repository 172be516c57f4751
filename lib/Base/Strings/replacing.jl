# `replace` for strings.

# Writes what takes the place of the code units `found` of `s`, which matched `pattern`.
write_replacement(io::IO, replacement, s::String, found::UnitRange{Int}, pattern) =
    print(io, replacement)
write_replacement(io::IO, f::Function, s::String, found::UnitRange{Int}, pattern) =
    print(io, f(pattern isa Union{Function,Chars} ? s[first(found)] :
                code_unit_view(s, first(found), last(found))))

function replace(s::AbstractString, rules::Pair...; count::Integer = typemax(Int))
    buffer = new_buffer()
    write_replaced(buffer, String(s), rules, count)
    return buffer_text(buffer)
end

function replace(io::IO, s::AbstractString, rules::Pair...; count::Integer = typemax(Int))
    write_replaced(io, String(s), rules, count)
    return io
end

function write_replaced(io::IO, s::String, rules::Tuple, count::Integer)
    count < 0 && throw_domain(count, "`count` must be non-negative.")
    # Each rule's next match is kept until the scan passes its start.
    upcoming = array_fill!(array_new(Vector{UnitRange{Int}}, nfields(rules)), 0:-1)
    copied = 0
    from = 1
    for _ in 1:count
        winner = earliest_rule!(upcoming, rules, s, from)
        winner == 0 && break
        found = upcoming[winner]
        put_text(io, string_slice(s, copied + 1, first(found) - 1))
        write_replacement(io, rules[winner].second, s, found, rules[winner].first)
        copied = last(found)
        first(found) > string_size(s) && break
        from = isempty(found) ? nextind(s, first(found)) : copied + 1
    end
    return put_text(io, string_slice(s, copied + 1, string_size(s)))
end

# The first of the rules that match earliest at or after `from`, or 0.
function earliest_rule!(upcoming::Vector{UnitRange{Int}}, rules::Tuple, s::String, from::Int)
    winner = 0
    earliest = typemax(Int)
    for k in 1:nfields(rules)
        if first(upcoming[k]) < from
            found = next_match(rules[k].first, s, from)
            upcoming[k] = found === nothing ? (typemax(Int):0) : found
        end
        if first(upcoming[k]) < earliest
            winner, earliest = k, first(upcoming[k])
        end
    end
    return winner
end
