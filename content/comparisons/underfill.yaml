grade-2:
  name: 二级焊缝的未焊满深度 | Underfill depth in grade 2 welds
  limits:
    - t-cscs-016-2021#table-8.8.10-1/underfill.grade-2
    - db13-t-2474-2017#table-4/underfill.grade-2
    - gy-65-2010#table-18/underfill.grade-2
    - gy-5077-2007#table-5.11.11/underfill.grade-2
    - t-cec-137-2017#table-13/underfill.grade-2

grade-3:
  name: 三级焊缝的未焊满深度 | Underfill depth in grade 3 welds
  limits:
    - t-cscs-016-2021#table-8.8.10-1/underfill.grade-3
    - db13-t-2474-2017#table-4/underfill.grade-3
    - gy-65-2010#table-18/underfill.grade-3
    - gy-5077-2007#table-5.11.11/underfill.grade-3
    - t-cec-137-2017#table-13/underfill.grade-3

grade-1:
  name: 一级焊缝的未焊满 | Underfill in grade 1 welds
  limits:
    - t-cscs-016-2021#table-8.8.10-1/underfill.grade-1
    - t-cscs-016-2021#table-8.8.11-1/underfill.grade-1
    - gy-65-2010#4.11.7/underfill
    - gy-5077-2007#5.11.7/underfill
    - t-cec-137-2017#table-13/underfill.grade-1

general:
  name: 未焊满（不分焊缝等级） | Underfill regardless of weld grade
  limits:
    - db32-t-947-2006#9.1.1/underfill
    - db32-t-4761-2024#10.1.1/underfill
    - dl-t-5190-8-2019#table-2.5.10/underfill
    - mt-t-587-2011#table-10/underfill-other
    - grain-oil-weldments#7.2/underfill

root-grade-1:
  name: 一级焊缝的根部收缩 | Root concavity in grade 1 welds
  limits:
    - t-cscs-016-2021#table-8.8.10-1/root-concavity.grade-1
    - t-cscs-016-2021#table-8.8.11-1/root-concavity.grade-1
    - t-cec-137-2017#table-13/root-concavity.grade-1

root-grade-2:
  name: 二级焊缝的根部收缩 | Root concavity in grade 2 welds
  limits:
    - t-cscs-016-2021#table-8.8.10-1/root-concavity.grade-2
    - db13-t-2474-2017#table-4/root-concavity.grade-2
    - gy-65-2010#table-18/root-concavity.grade-2
    - gy-5077-2007#table-5.11.11/root-concavity.grade-2
    - t-cec-137-2017#table-13/root-concavity.grade-2

root-grade-3:
  name: 三级焊缝的根部收缩 | Root concavity in grade 3 welds
  limits:
    - db13-t-2474-2017#table-4/root-concavity.grade-3
    - gy-65-2010#table-18/root-concavity.grade-3
    - gy-5077-2007#table-5.11.11/root-concavity.grade-3
    - t-cec-137-2017#table-13/root-concavity.grade-3
