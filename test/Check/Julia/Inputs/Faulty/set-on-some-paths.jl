# An earlier call excuses a field only if it surely runs, and nothing clears it.
mutable struct Model; w::Union{Nothing,Float64}; end
fit!(m, x) = (m.w = x / 2; m)
predict(m, x) = m.w * x # expect: no-method
m = Model(nothing)
isempty(ARGS) && fit!(m, 1.0)
println(predict(m, 1.0))

mutable struct Cell; v::Int; next::Union{Nothing,Cell}; end
mutable struct Stack; top::Union{Nothing,Cell}; end
push1!(s, v) = (s.top = Cell(v, s.top); s)
function pop1!(s)
    c = s.top
    s.top = c.next # expect: invalid-builtin
    c.v
end
s = Stack(nothing)
push1!(s, 1)
for _ in 0:length(ARGS); println(pop1!(s)); end
