include("../Inputs/results.jl")

Base.@irrational root2 1.4142135623730951 sqrt(big(2))

@results begin
    (root2, 2root2, root2 < 1.4142135623730951, Float32(root2), big(root2))
    (Base.afoldl(-, 1, 2, 3), Base.inferencebarrier(1), Base.Math.@horner(2, 1, 2))
    (Base.hastypemax(Int), Base.hastypemax(BigInt), Base.isType(Type{Int}), Base.isType(Int))
    (Base.unionlen(Union{Int,Nothing}), Base.isstored([1], 1), Base.fill_to_length((1,), 0, Val(3)))
    (Base.is_id_char('!'), Base.is_id_char(' '), Base.is_id_start_char('1'), Base.is_id_start_char('α'))
    (Base.sign_mask(Float32), Base.exponent_mask(Float16), Base.significand_mask(Float64))
    (keytype((a = 1,)), valtype((a = 1,)), one(CartesianIndex(2, 3)), isascii([0x41, 0x80]))
    task_local_storage(() -> task_local_storage(:key), :key, 1)
end
