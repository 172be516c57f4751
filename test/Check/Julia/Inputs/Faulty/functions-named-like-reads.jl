# A function called `field` or `item` is a function like any other.
field() = length(ARGS) > 0 ? nothing : 1
item() = length(ARGS) > 1 ? nothing : 2
box(n) = length(ARGS) > n ? nothing : 3

first_plus() = field() + 1 # expect: no-method
second_plus() = item() + 1 # expect: no-method
third_plus() = box(2) + 1 # expect: no-method
println(first_plus() + second_plus() + third_plus())
