# A mutable object that does not leave a unit is not allocated.
# RUN: jabs run --tier=jit --print-compiled %s 2> %t | FileCheck --check-prefix=OUT %s
# RUN: FileCheck %s < %t

mutable struct Counter; count::Int; end
mutable struct Tally; counter::Counter; label::Any; Tally(c) = new(c); end
bump!(counter, step) = counter.count += step

# CHECK-LABEL: define {{.*}}@"nested(::Int64).{{[0-9]+}}"
# CHECK-NOT: jabs_refill
# CHECK: {{^[}]$}}
function nested(n)
    total = Ref(0)
    for i in 1:n
        tally = Tally(Counter(i))
        bump!(tally.counter, i)
        total[] += tally.counter.count + isdefined(tally, :label)
    end
    total[]
end

# Each turn needs the object of the last, so they cannot share a place.
# CHECK-LABEL: define {{.*}}@"chained(::Int64).{{[0-9]+}}"
# CHECK: jabs_refill
# CHECK: {{^[}]$}}
function chained(n)
    last, total = Counter(0), 0
    for i in 1:n
        next = Counter(i)
        total += last.count + (next === last)
        last = next
    end
    total
end

unset(n) = Tally(Counter(n)).label

# OUT: 110 45 UndefRefError()
n = 10 + length(ARGS)
println(nested(n), " ", chained(n), " ", try unset(n) catch error error end)
