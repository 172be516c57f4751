# RUN: jabs run %s | FileCheck %s --match-full-lines

# The function comes first, even before keywords.
macro heads(args...)
    map(arg -> arg isa Expr ? arg.head : arg, args)
end
println(@heads(1; k=2) do x; x end)
# CHECK: (:->, :parameters, 1)

macro apply(f, x)
    :($(esc(f))($(esc(x))))
end
macro increment(x)
    :(@apply($(esc(x))) do v; v + 1 end)
end
v = 2
println(@increment v)
# CHECK-NEXT: 3
