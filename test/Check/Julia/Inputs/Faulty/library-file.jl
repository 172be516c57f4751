struct Q{T}; items::Vector{T}; end
size_of(q::Q) = length(q.itmes) # expect: invalid-builtin
add!(q::Q, x) = psuh!(q.items, x) # expect: undefined-variable
both(q::Q) = size_of(q, 1) # expect: no-method
fine(q::Q, x) = x.anything + length(q.items)
opt(x; width = 1) = x
call(x, w) = opt(x; widht = w) # expect: no-method
len(a, b) = length(a, b, a, b) # expect: no-method
