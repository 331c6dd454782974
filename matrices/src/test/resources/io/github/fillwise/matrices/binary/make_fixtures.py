"""Writes the files beside it, with NumPy, SciPy and h5py. Each file in same/ holds the matrix A, and each in complex/ Z."""

import os
import struct
import zipfile

import h5py
import numpy as np
import scipy.io
import scipy.sparse as sp

A = np.array([[4, 0, 0, 1, 0, 0], [0, 5, 0, 0, 0, 2], [7, 0, 0, 6, 0, 0], [0, 3, 0, 0, 0, 100.0]])
B = np.array([1, 0, -3, 4.5])
S = sp.csc_matrix(A)
ZEROS = sp.csc_matrix(([1.0], ([0], [2])), shape=A.shape)
Z = np.array([[4 + 1j, 0, 0, -2j], [0, 5, 0.5 - 3j, 0]])
ZB = np.array([1 - 1j, 2j])


def complex_files():
    sparse = sp.csc_matrix(Z)
    for layout in ["csr", "csc", "coo", "dia"]:
        sp.save_npz(f"complex/{layout}.npz", sparse.asformat(layout))
    sp.save_npz("complex/bsr.npz", sparse.astype("c8").tobsr((2, 2)))
    np.save("complex/rows.npy", Z)
    np.save("complex/columns.npy", np.asfortranarray(Z, ">c8"))
    for version in "45":
        scipy.io.savemat(f"complex/sparse{version}.mat", {"A": sparse, "b": ZB}, format=version)
        scipy.io.savemat(f"complex/dense{version}.mat", {"A": Z.astype("c8")}, format=version)
    zeros = sp.csc_matrix(([1.0], ([0], [1])), shape=Z.shape)
    scipy.io.savemat("complex/problem7.mat", {"Problem": {"A": sparse, "Zeros": zeros, "b": ZB[:, None]}}, do_compression=True)
    scipy.io.savemat("complex_b.mat", {"A": Z.real, "b": ZB})
    scipy.io.savemat("real_b.mat", {"A": sparse, "b": ZB.real})


def numpy_files():
    for major, array in [(1, A), (2, np.asfortranarray(A, ">f4")), (3, A.astype("<f2"))]:
        with open(f"same/version{major}.npy", "wb") as out:
            np.lib.format.write_array(out, array, version=(major, 0))
    types = [order + kind + width for order in "<>" for kind in "iuf" for width in "1248" if kind + width != "f1"]
    np.savez_compressed("types.npz", **{np.dtype(t).name + "_" + {"<": "le", ">": "be"}[t[0]]: A.astype(t) for t in types},
                        bool=A != 0, signed=(-A).astype("i1"), wide=np.array([2**64 - 2**11, 2**53], "u8"),
                        rounded=np.array([2**53 + 1]), nan=np.array([1, np.nan]), complex=A * 1j,
                        long=A.astype(np.longdouble), cube=np.ones((2, 2, 2)), records=np.zeros(2, "i4,f8"))
    np.savez("same/savez.npz", title="a system", matrix=A, b=B, n=4)
    np.savez("pickled.npz", A=S, b=B)
    np.savez("no_format.npz", data=S.data, indices=S.indices, indptr=S.indptr, shape=S.shape)


def scipy_files():
    for layout in ["csr", "csc", "coo", "dia"]:
        sp.save_npz(f"same/{layout}.npz", S.asformat(layout), compressed=layout != "csc")
    sp.save_npz("same/bsr.npz", S.tobsr((2, 3)))
    coo = S.tocoo()
    np.savez("same/coords.npz", format=b"coo", shape=A.shape, data=coo.data, coords=(coo.row, coo.col), _is_array=True)
    np.savez("same/unsorted.npz", format="csr", shape=A.shape, indptr=[0, 3, 5, 7, 9],
             indices=[3, 0, 3, 5, 1, 3, 0, 5, 1], data=[3, 4, -2, 2, 5, 6, 7, 100, 3])
    limit, zipfile.ZIP64_LIMIT = zipfile.ZIP64_LIMIT, 0
    sp.save_npz("same/zip64.npz", S)
    zipfile.ZIP64_LIMIT = limit


def matlab_files():
    scipy.io.savemat("same/sparse4.mat", {"M": S, "title": "text"}, format="4")
    scipy.io.savemat("same/dense4.mat", {"M": A}, format="4")
    scipy.io.savemat("same/sparse5.mat", {"n": 4, "M": S, "b": B, "title": "text"})
    scipy.io.savemat("same/single7.mat", {"M": A.astype("f4")}, do_compression=True)
    problem = {"title": "t", "A": S, "Zeros": ZEROS, "b": B[:, None], "aux": {"coord": np.ones((4, 2))}}
    scipy.io.savemat("problem7.mat", {"Problem": problem}, do_compression=True)
    scipy.io.savemat("no_b.mat", {"Problem": {"A": S, "x": B}}, do_compression=True)
    scipy.io.savemat("several.mat", {"K": S, "s": {"M": A.astype("i2")}, "L": S != 0, "Z": S * 1j}, do_compression=True)

    def element(code, data):
        return struct.pack(">II", code, len(data)) + data + bytes(-len(data) % 8)

    def big_endian(path, flags, values):
        parts = [(6, struct.pack(">II", flags, S.nnz)), (5, struct.pack(">ii", *A.shape)), (1, b"M"),
                 (5, S.indices.astype(">i4").tobytes()), (5, S.indptr.astype(">i4").tobytes()), values]
        with open(path, "wb") as out:
            out.write(b"Any text may stand here".ljust(124) + b"\1\0MI" + element(14, b"".join(element(*p) for p in parts)))

    big_endian("same/big_endian5.mat", 5, (3, S.data.astype(">i2").tobytes()))
    # MATLAB tags the bytes of a logical sparse matrix as doubles.
    big_endian("logical5.mat", 0x205, (9, b"\1" * S.nnz))


def hdf5_files():
    def label(node, name):
        node.attrs["MATLAB_class"] = np.bytes_(name)
        return node

    def pairs(array):
        return np.ascontiguousarray(array).view([("real", "f8"), ("imag", "f8")]) if np.iscomplexobj(array) else array

    def sparse(parent, name, matrix, **storage):
        group = label(parent.create_group(name), "double")
        group.attrs["MATLAB_sparse"] = np.uint64(matrix.shape[0])
        for key, array in [("data", pairs(matrix.data)), ("ir", matrix.indices.astype("u8")), ("jc", matrix.indptr.astype("u8"))]:
            group.create_dataset(key, data=array, **storage)

    def problem(file):
        group = label(file.create_group("Problem"), "struct")
        sparse(group, "A", S, chunks=(3,), compression="gzip")
        sparse(group, "Zeros", ZEROS)
        label(group.create_dataset("b", data=B[None, :]), "double")

    def dense(file):
        label(file.create_dataset("M", data=A.T, chunks=(4, 3), compression="gzip", shuffle=True, fletcher32=True), "double")
        label(file.create_dataset("none", data=np.zeros(2, "u8")), "double").attrs["MATLAB_empty"] = np.uint8(1)

    def complex_problem(file):
        group = label(file.create_group("Problem"), "struct")
        sparse(group, "A", sp.csc_matrix(Z), chunks=(3,), compression="gzip")
        label(group.create_dataset("b", data=pairs(ZB[None, :])), "double")

    def complex_dense(file):
        label(file.create_dataset("M", data=pairs(Z.T), chunks=(3, 1), compression="gzip", shuffle=True), "double")

    for path, fill in [("problem73.mat", problem), ("same/chunks73.mat", dense),
                       ("complex/problem73.mat", complex_problem), ("complex/chunks73.mat", complex_dense)]:
        with h5py.File(path, "w", userblock_size=512) as file:
            fill(file)
        with open(path, "r+b") as out:
            out.write(b"MATLAB 7.3 MAT-file".ljust(124) + b"\0\2IM")


os.chdir(os.path.dirname(os.path.abspath(__file__)))
os.makedirs("same", exist_ok=True)
os.makedirs("complex", exist_ok=True)
complex_files()
numpy_files()
scipy_files()
matlab_files()
hdf5_files()
