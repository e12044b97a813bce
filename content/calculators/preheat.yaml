t-cscs-016-2021:
  table: table-8.6.6
  notes:
    heatInputFrom: table-8.6.6/heat-input-min
    heatInputTo: table-8.6.6/heat-input-max
    notLowHydrogen: table-8.6.6/non-low-hydrogen-extra
  air:
    - limit: 8.6.3/air-temperature
  cold: { air: 8.6.3/air-temperature-heated, preheat: 8.6.3/cold-preheat, width: 8.6.3/cold-zone }
  electroslag: { air: 8.6.6/esw-air, start: 8.6.6/esw-start }
  interpass: { static: 8.6.6/interpass-static, dynamic: 8.6.6/interpass-dynamic }
  width: 8.6.6/heated-width
  extras: { backed-tack: 8.6.7/preheat-extra, restart: 8.7.3/restart-preheat, repair: 8.7.9/preheat-extra }
  rules:
    - at: 8.6.6
      says: 宜在受热面的背面测温，测点距焊接点 {8.6.6/measuring-distance}；在正面测，应等火焰移开。 | The temperature should be read on the far face, {8.6.6/measuring-distance} from the point of welding. On the heated face, the flame shall be taken away first.

t-cec-137-2017:
  table: table-12
  air:
    - { below: 345, limit: 7.4.1/air-below-q345 }
    - { upTo: 355, limit: 7.4.1/air-q345 } # Q355 stands in for Q345
    - { limit: 7.4.1/air-above-q345 }
  extras: { backed-tack: 7.4.3.1/preheat-extra }
  rules:
    - at: 7.4.2.1
      says: 表中是推荐值。加热方法、宽度、保温和测温按 DL/T 819。 | The table’s values are recommended. Method, width, holding and measuring follow DL/T 819.

highway-bridges-2025:
  silent:
    at: 6.4.4
    says: 没有预热温度表，只规定了在正常预热之上的提高量。 | It has no preheat table, and gives only what to add to the normal preheat.
  rules:
    - at: 6.4.4
      says: 定位焊应再提高 {6.4.4/preheat-extra}。 | A tack weld shall take {6.4.4/preheat-extra} more.
    - at: 6.4.8
      says: 返修焊应再提高 {6.4.8/repair-preheat-extra}。 | A repair shall take {6.4.8/repair-preheat-extra} more.

db32-t-947-2006:
  silent:
    at: 8.1.5
    says: 预热温度由焊接性试验和工艺评定确定。 | It leaves the preheat to weldability and procedure tests.
  rules:
    - at: 8.1.5
      says: 每侧加热 {8.1.5/preheat-width}，在距焊缝 {8.1.5/measuring-distance} 处测温。 | Heat {8.1.5/preheat-width} on each side, and measure {8.1.5/measuring-distance} from the weld.

db32-t-4761-2024:
  silent:
    at: 9.1.3
    says: &by-test 预热温度由焊接工艺评定试验确定。 | It leaves the preheat to a procedure test.
  rules:
    - at: 9.1.3
      says: 每侧一般加热 {9.1.3/preheat-width}。 | The heated width on each side is usually {9.1.3/preheat-width}.
    - at: 9.5.7
      says: 返修焊应再提高 {9.5.7/extra-preheat}。 | A repair shall take {9.5.7/extra-preheat} more.

db32-t-5154-2025:
  silent: { at: 8.1.5, says: *by-test }
  rules:
    - at: 8.1.5
      says: 每侧一般加热 {8.1.5/zone}。 | The heated width on each side is usually {8.1.5/zone}.
    - at: 8.5.7
      says: 返修焊应再提高 {8.5.7/extra-preheat}。 | A repair shall take {8.5.7/extra-preheat} more.
    - at: 16.8.5
      says: 现场作业区宜 {16.8.5/air}；更冷而仍 {16.8.5/air.precautions} 时，应加热或防风保温，母材预热到 {16.8.5/preheat} 或工艺规定的温度。 | On site the air should be {16.8.5/air}. When it is colder but still {16.8.5/air.precautions}, the joint shall be heated or sheltered, and preheated to {16.8.5/preheat} or as the procedure says.

gy-65-2010:
  silent:
    at: 4.11.10
    says: &by-others 预热温度按其他现行标准或由工艺试验确定。 | It leaves the preheat to other standards or to a procedure test.
  rules:
    - at: 4.11.10
      says: 每侧加热宽度应 {4.11.10/zone}。 | The heated width on each side shall be {4.11.10/zone}.

gy-5077-2007:
  silent: { at: 5.11.10, says: *by-others }
  rules:
    - at: 5.11.10
      says: 每侧加热宽度应 {5.11.10/zone}。 | The heated width on each side shall be {5.11.10/zone}.

dl-t-5190-8-2019:
  silent:
    at: 2.5.6
    says: 预热按 DL/T 869 和 DL/T 819。 | It leaves the preheat to DL/T 869 and DL/T 819.

mt-t-587-2011:
  silent: { at: 4.2.5.1.6, says: *by-test }

grain-oil-weldments:
  silent:
    at: 5.9.6
    says: 没有给出预热温度，只要求定位焊按正式焊接的温度预热。 | It gives no preheat, and asks only that tack welds take the same as the weld.
