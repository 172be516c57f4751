mutable struct Cell; value::Int; next::Union{Nothing,Cell}; end
mutable struct Stack; top::Union{Nothing,Cell}; size::Int; end
Base.isempty(s::Stack) = s.size == 0
function Base.push!(s::Stack, v); s.top = Cell(v, s.top); s.size += 1; s; end
function Base.pop!(s::Stack)
    isempty(s) && error("empty")
    cell = s.top
    s.top = cell.next
    s.size -= 1
    cell.value
end
second(c::Cell) = c.next.value
peek2(c::Cell) = c.next === nothing ? 0 : second(c)
nextor(c::Cell) = c.next === nothing ? c : c.next
function main()
    s = Stack(nothing, 0)
    push!(s, 1); push!(s, 2)
    println(pop!(s), peek2(Cell(length(ARGS), nothing)), nextor(Cell(1, nothing)).value)
end
main()
