schema_version: 1
decisions:
  - finding: F-f68e9f4aba
    status: accepted
    reason: As the thrust demands
    about: AX2800 torque is 143 Nm, probably 413 (two digits swapped). Thrust is 2 × torque / shaft diameter, which gives 10.1 to 10.3 kN against 29.5.
    checksum: c183fba6bd
    corrections:
      - part_number: AX2800
        quantity: torque
        printed: '143'
        value: 413
  - finding: F-ed3f40dbd4
    status: reported
    reason: Letter to the maker
    about: AX3600 torque is 765 Nm, probably 675 (two digits swapped). Thrust is 2 × torque / shaft diameter, which gives 42.3 to 42.7 kN against 37.5.
    checksum: 189b635994
  - finding: F-cbebed97c1
    status: dismissed
    reason: A new design
    about: 'AX2000 is revised from spring to autumn: outer diameter from 47 mm to 48 mm.'
    checksum: 1edffe4a92
