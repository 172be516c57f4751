# RUN: jabs run %s | FileCheck %s --match-full-lines

module Library
helper(x) = 10x
counter = 0

macro twice(ex)
    quote
        t = $(esc(ex))
        helper(t + t)
    end
end
macro unescaped()
    :(counter)
end
macro assign(name)
    :($(esc(name)) = 5)
end
macro binders(ex)
    quote
        local a
        (a, b...) = (1, 2, 3)
        total = 0
        for i in 1:2
            total += i
        end
        try
            error("no")
        catch e
            total += let c, d = 1
                c = d
            end
        end
        (total, [j for j in b], $(esc(ex)))
    end
end
macro nested(ex)
    quote
        t = 1
        @assign(u)
        @twice(t + u + $(esc(ex)))
    end
end
macro positive(ex)
    quote
        $(esc(ex)) > 0 && @goto done
        print("not ")
        @label done
        println("positive")
    end
end
end

function shadowing(t, helper, counter)
    return Library.@twice(t + helper), t, @Library.unescaped
end
println(shadowing(1, 2, 3))
# CHECK: (60, 1, 0)

function escaping()
    Library.@assign x
    return x
end
println(escaping())
# CHECK-NEXT: 5

binders(a, b, c, d, e, i, j, total) = Library.@binders a + b + c + d + e + i + j + total
println(binders(1, 1, 1, 1, 1, 1, 1, 1))
# CHECK-NEXT: (4, [2, 3], 8)

nested(t, u) = Library.@nested t * u
println(nested(10, 10))
# CHECK-NEXT: 2120

function labels()
    Library.@positive 1
    Library.@positive -1
    @goto done
    @label done
end
labels()
# CHECK-NEXT: positive
# CHECK-NEXT: not positive
