t-cscs-016-2021:
  joints: { percent: 9.3.24/joint-percent, least: 9.3.24/least-joints }
  bolts: { percent: 9.3.24/bolt-percent, least: 9.3.24/least-bolts }
  rules:
    - at: 9.3.24
      says: 发现不合格，应加倍检查；再有不合格，该连接的螺栓应全部重拧并检查。 | If a bolt fails, the sample shall be doubled. If another fails, every bolt of the connection shall be retightened and checked.
    - at: 9.3.24
      says: 宜在终拧后 {9.3.24/check-time} 检查。 | The check should be made {9.3.24/check-time} after final tightening.
