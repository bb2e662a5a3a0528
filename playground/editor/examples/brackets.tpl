<h1>[[= helpers(town).uppercase() ]]</h1>
<table>
  [[ for (const day of days) { ]]
    <tr>
      <th>[[= day.name ]]</th>
      <td>[[= Math.round(day.high) ]] °C</td>
      <td>[[ if (day.rain > 0.5) { ]]<em>Take a coat</em>[[ } ]]</td>
    </tr>
  [[ } ]]
</table>
<p>[[- trustedCredit ]]</p>
