# What packages ask of `Core.Compiler`, answered by our inference.

return_type(call::Type) = Core.return_type(call)
return_type(f, types::Type) = Core.return_type(signature_type(f, types))
