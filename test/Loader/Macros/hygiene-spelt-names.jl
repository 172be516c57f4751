# RUN: jabs run %s | FileCheck %s --match-full-lines

# Names that are not variables keep their spelling.

scale(x; by = 1, plus = 0) = x * by + plus

macro keywords()
    quote
        by, plus = 2, 3
        scale(1, by = by; plus)
    end
end
macro fields()
    quote
        a, b = 1, 2
        ((a = a, c = b).a, (; a, b))
    end
end
macro indices(v)
    :(($(esc(v))[begin], $(esc(v))[end]))
end
macro quoted()
    quote
        x = 1
        :(x + $x)
    end
end

keywords(by, plus, scale) = @keywords
println(keywords(0, 0, 0))
# CHECK: 5
fields(a, b) = @fields
println(fields(0, 0))
# CHECK-NEXT: (1, (a = 1, b = 2))
println(@indices [4, 5, 6])
# CHECK-NEXT: (4, 6)
println(@quoted().args)
# CHECK-NEXT: Any[:+, :x, 1]
