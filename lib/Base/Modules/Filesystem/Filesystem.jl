# The file system, under the name of its module in Julia. Base holds the methods.

import Base: abspath, basename, cd, chmod, contractuser, cp, ctime, dirname, expanduser, filemode
import Base: filesize, gperm, hardlink, homedir, isabspath, isblockdev, ischardev, isdir, isdirpath
import Base: isfifo, isfile, islink, ismount, ispath, issetgid, issetuid, issocket, issticky
import Base: joinpath, lstat, mkdir, mkpath, mktemp, mktempdir, mtime, mv, normpath, operm, pwd
import Base: readdir, readlink, realpath, relpath, rm, samefile, splitdir, splitdrive, splitext
import Base: splitpath, stat, symlink, tempdir, tempname, touch, uperm, walkdir

const path_separator = "/"

struct StatStruct
    desc::String
    device::UInt
    inode::UInt
    mode::UInt
    nlink::Int
    uid::UInt
    gid::UInt
    rdev::UInt
    size::Int64
    blksize::Int64
    blocks::Int64
    mtime::Float64
    ctime::Float64
end
