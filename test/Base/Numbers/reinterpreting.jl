struct Pixel
    low::UInt16
    high::NTuple{2,UInt8}
end
println(reinterpret(NTuple{2,UInt8}, 0x0102), reinterpret(UInt16, (0x01, 0x02)))
println(reinterpret(Pixel, 0x01020304), reinterpret(Float32, Pixel(0, (0x80, 0x3f))))
for (T, x) in ((UInt8, (1, 2)), (String, (1,)), (Int, "text"))
    try
        reinterpret(T, x)
    catch e
        println(e.msg)
    end
end
