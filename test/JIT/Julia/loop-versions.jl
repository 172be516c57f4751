# A loop is compiled for each combination of types that is hot, and for no other.
# RUN: jabs run --trace-compile %s 2>&1 | FileCheck %s --implicit-check-not=compiled

function repeat_step(x, n)
    while n > 0
        x = -x
        n -= 1
    end
    return x
end

# CHECK-COUNT-6: compiled the loop at {{.*}}loop-versions.jl:5
for x in (Int8(1), Int16(1), Int32(1), 1, 1f0, 1.0)
    repeat_step(x, 100_000)
end
# CHECK: 255
println(repeat_step(0x01, 3))
